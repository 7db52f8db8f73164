#: start
#!/usr/bin/env bash
# Applies list formatting with the CLI for Microsoft 365, in place of what is there. Run "m365 login" first.
#   bash apply.sh SITE_URL [LIST] [COLUMN]
set -euo pipefail

site=${1:?Give the address of the site first}
«parameters»
json=$(mktemp)
trap 'rm -f "$json"' EXIT
#: list
list=«title»
list=${2:-$list}
#: ask-list
list=${2:?Give the title of the list second}
#: ask-column
column=${3:?Give the internal name of the column third}
#: view-parameter
«view»=${«view»:-«title»}
#: form-parameter
CONTENT_TYPE=${CONTENT_TYPE:-Item}
#: column
# «label»
cat > "$json" <<'JSON'
«content»
JSON
m365 spo field set --webUrl "$site" --listTitle "$list" --internalName «column» --CustomFormatter "@$json"
#: condition
# «label»
printf %s «content» > "$json"
m365 spo field set --webUrl "$site" --listTitle "$list" --internalName «column» --ClientValidationFormula "@$json"
#: view
# «label»
cat > "$json" <<'JSON'
«content»
JSON
m365 spo list view set --webUrl "$site" --listTitle "$list" --title "$«view»" --CustomFormatter "@$json"
#: form
# «label». The form's other parts stay as they are.
cat > "$json" <<'JSON'
«content»
JSON
m365 spo contenttype get --webUrl "$site" --listTitle "$list" --name "$CONTENT_TYPE" --output json | node -e '
  const fs = require("fs"), file = process.argv[1];
  const form = JSON.parse(JSON.parse(fs.readFileSync(0, "utf8")).ClientFormCustomFormatter || "{}");
  form.«part» = JSON.parse(fs.readFileSync(file, "utf8"));
  fs.writeFileSync(file, JSON.stringify(form));' "$json"
m365 spo contenttype set --webUrl "$site" --listTitle "$list" --name "$CONTENT_TYPE" --ClientFormCustomFormatter "@$json"
