#: start
#!/usr/bin/env bash
# Applies list formatting with the CLI for Microsoft 365, in place of what is there. Run "m365 login" first.
# It deletes nothing, and can be run again.
#   bash apply.sh SITE_URL [LIST] [COLUMN] [OPTION...]
#   --dry-run    only says what would be done
«usage»set -euo pipefail

dry_run='' create='' add_rows='' words=()
for word in "$@"; do
  case $word in
    --dry-run) dry_run=1 ;;
    --create) create=1 ;;
    --add-rows) add_rows=1 ;;
    --*) echo "There is no option $word" >&2; exit 2 ;;
    *) words+=("$word") ;;
  esac
done
set -- ${words[@]+"${words[@]}"}

site=${1:?Give the address of the site first}
«parameters»
in_list=(--webUrl "$site" --listTitle "$list")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
json=$folder/formatter.json

step() {
  local what=$1
  shift
  if [ -n "$dry_run" ]; then echo "Would $what"; return; fi
  "$@" > /dev/null || { echo "Could not $what." >&2; exit 1; }
  echo "Done: $what"
}

# Values go through files. On the command line, m365 would take some for numbers, options or the names of files.
text() {
  local file
  file=$(mktemp "$folder/text.XXXXXX")
  printf %s "$1" > "$file"
  printf %s "@$file"
}
#: list
list=«title»
list=${2:-$list}
#: ask-list
list=${2:?Give the title of the list second}
#: ask-column
column=${3:?Give the internal name of the column third}
#: view-parameter
«parameter»=${«parameter»:-«title»}
#: form-parameter
CONTENT_TYPE=${CONTENT_TYPE:-«title»}
#: create-usage
#   --create     creates the list, columns and views that are missing
#: rows-usage
#   --add-rows   adds the mock rows whose titles are not in the list yet; PERSON is an account for their person columns
#: create
# One property of each object that a command lists, a line each.
each() {
  local property=$1
  shift
  m365 "$@" --output json | node -e '
    for (const one of JSON.parse(require("fs").readFileSync(0, "utf8") || "[]")) console.log(one[process.argv[1]] ?? "");' "$property"
}
among() { grep -Fxiq -- "$1" <<< "$2"; }

new_list='' columns='' views=''
if [ -n "$create" ]; then
  lists=$(each Title spo list list --webUrl "$site")
  if ! among "$list" "$lists"; then
    new_list=1
    step "create the list $list" m365 spo list add --webUrl "$site" --title "$list" --baseTemplate «template»
    step 'name its title column' m365 spo field set "${in_list[@]}" --internalName Title --Title "$(text «heading»)"
  fi
  if [ -z "$new_list" ] || [ -z "$dry_run" ]; then
    columns=$(each InternalName spo field list "${in_list[@]}")
    views=$(each Title spo list view list "${in_list[@]}")
  fi
fi

add_column() {
  [ -z "$create" ] || among "$1" "$columns" ||
    step "create the column $1" m365 spo field add "${in_list[@]}" --xml "$(text "$2")" --options AddFieldInternalNameHint
}

# A view that the list had already only gains the columns that it lacks.
add_view() {
  local name=$1 fields=$2 query=$3 first=$4 own field position=0
  shift 4
  [ -n "$create" ] || return 0
  if among "$name" "$views"; then
    own=$(m365 spo list view get "${in_list[@]}" --title "$name" --output json)
    for field in ${fields//,/ }; do
      [[ $own == *"Name=\\\"$field\\\""* ]] || step "add $field to the view $name" \
        m365 spo list view field add "${in_list[@]}" --viewTitle "$name" --title "$field" ${new_list:+--position $position}
      position=$((position + 1))
    done
    [ -n "$new_list" ] || return 0
  else
    step "create the view $name" m365 spo list view add "${in_list[@]}" --title "$name" --fields "$fields" ${new_list:+$first}
  fi
  [ -z "$query" ] || set -- "$@" --ViewQuery "$(text "$query")"
  [ $# = 0 ] || step "set up the view $name" m365 spo list view set "${in_list[@]}" --title "$name" "$@"
}

#: create-column
add_column «name» «xml»
#: create-view
add_view «view» «fields» «query» «first» «settings»
#: column
# «label»
cat > "$json" <<'JSON'
«content»
JSON
step 'format the column '«column» \
  m365 spo field set --webUrl "$site" --listTitle "$list" --internalName «column» --CustomFormatter "@$json"
#: condition
# «label»
printf %s «content» > "$json"
step 'set when the form shows '«column» \
  m365 spo field set --webUrl "$site" --listTitle "$list" --internalName «column» --ClientValidationFormula "@$json"
#: layout
# The layout goes first, or SharePoint's own card takes the formatter's place.
step 'set the layout of '«view» m365 spo list view set "${in_list[@]}" --title «view» --ViewType2 «type»
#: view
# «label»
cat > "$json" <<'JSON'
«content»
JSON
step 'format the view '«view» \
  m365 spo list view set --webUrl "$site" --listTitle "$list" --title «view» --CustomFormatter "@$json"
#: form-start
set_form_part() {
  m365 spo contenttype get "${in_list[@]}" --name "$CONTENT_TYPE" --output json | node -e '
    const fs = require("fs"), [file, part] = process.argv.slice(1);
    const form = JSON.parse(JSON.parse(fs.readFileSync(0, "utf8")).ClientFormCustomFormatter || "{}");
    form[part] = JSON.parse(fs.readFileSync(file, "utf8"));
    fs.writeFileSync(file, JSON.stringify(form));' "$json" "$1" &&
    m365 spo contenttype set "${in_list[@]}" --name "$CONTENT_TYPE" --ClientFormCustomFormatter "@$json"
}
#: form
# «label». The form's other parts stay as they are.
cat > "$json" <<'JSON'
«content»
JSON
step "set the form's «part»" set_form_part «part»
#: rows
# «note»
touch "$folder/titles" "$folder/met"
if [ -n "$add_rows" ] && { [ -z "$new_list" ] || [ -z "$dry_run" ]; }; then
  each Title spo listitem list "${in_list[@]}" --fields Title > "$folder/titles"
fi

add_row() {
  local title=$1 people=$2 values=() field
  shift 2
  [ -n "$add_rows" ] || return 0
  printf '%s\n' "$title" >> "$folder/met"
  [ "$(grep -Fxc -- "$title" "$folder/met")" -gt "$(grep -Fxc -- "$title" "$folder/titles")" ] || return 0
  for (( ; $# > 0; )); do
    values+=("--$1" "$(text "$2")")
    shift 2
  done
  for field in ${PERSON:+${people//,/ }}; do
    values+=("--$field" "[{'Key':'i:0#.f|membership|$PERSON'}]")
  done
  step "add the row $title" m365 spo listitem add "${in_list[@]}" ${values[@]+"${values[@]}"}
}

#: row
add_row «title» «people» «values»
