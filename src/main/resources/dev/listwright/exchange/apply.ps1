#: start
# Applies list formatting with PnP PowerShell, in place of what is there. It deletes nothing, and can be run again.
#   ./apply.ps1 -SiteUrl https://contoso.sharepoint.com/sites/team -ClientId <your Entra app>
# Signing in fails without -ClientId, unless ENTRAID_APP_ID is set. -DryRun only says what would be done.
param(
    [Parameter(Mandatory)] [string] $SiteUrl,
«parameters»
    [string] $ClientId,
    [switch] $DryRun
)
$ErrorActionPreference = 'Stop'

function Invoke-Step([string] $What, [scriptblock] $Action) {
    if ($DryRun) { Write-Host "Would $What"; return }
    try { & $Action | Out-Null } catch { throw "Could not $What. $_" }
    Write-Host "Done: $What"
}

$signIn = if ($ClientId) { @{ ClientId = $ClientId } } else { @{} }
Connect-PnPOnline -Url $SiteUrl -Interactive @signIn
#: list
    [string] $List = «title»,
#: ask-list
    [Parameter(Mandatory)] [string] $List,
#: ask-column
    [Parameter(Mandatory, HelpMessage = 'The internal name')] [string] $Column,
#: view-parameter
    [string] $«parameter» = «title»,
#: form-parameter
    [string] $ContentType = «title»,
#: create-parameter
    [switch] $Create, # the list, columns and views that are missing
#: rows-parameter
    [switch] $AddRows, # the mock rows whose titles are not in the list yet
    [string] $Person, # an account to put in their person columns
#: create
$exists = -not ($Create -and -not (Get-PnPList | Where-Object Title -eq $List))
if (-not $exists) {
    Invoke-Step "create the list $List" { New-PnPList -Title $List -Template «template» }
    Invoke-Step 'name its title column' { Set-PnPField -List $List -Identity 'Title' -Values @{ Title = «heading» } }
}
$canRead = $exists -or -not $DryRun
$columns = if ($Create -and $canRead) { (Get-PnPField -List $List).InternalName }
$views = if ($Create -and $canRead) { Get-PnPView -List $List -Includes ViewFields }

function Add-Column([string] $Name, [string] $Xml) {
    if ($Create -and $columns -notcontains $Name) {
        Invoke-Step "create the column $Name" { Add-PnPFieldFromXml -List $List -FieldXml $Xml }
    }
}

# A view that the list had already only gains the columns that it lacks.
function Add-View([string] $Name, [string[]] $Fields, [string] $Query, [hashtable] $Settings, [switch] $First) {
    if (-not $Create) { return }
    $old = $views | Where-Object Title -eq $Name | Select-Object -First 1
    if (-not $old) {
        Invoke-Step "create the view $Name" {
            Add-PnPView -List $List -Title $Name -Fields $Fields -Query $Query -RowLimit 30 -Paged -SetAsDefault:($First -and -not $exists)
            if ($Settings.Count) { Set-PnPView -List $List -Identity $Name -Values $Settings }
        }
    } elseif (-not $exists) {
        Invoke-Step "set up the view $Name" {
            Set-PnPView -List $List -Identity $Name -Fields $Fields -Values ($Settings + @{ ViewQuery = $Query })
        }
    } elseif ($lacking = @($Fields | Where-Object { $old.ViewFields -notcontains $_ })) {
        Invoke-Step "add $lacking to the view $Name" {
            Set-PnPView -List $List -Identity $Name -Fields (@($old.ViewFields) + $lacking)
        }
    }
}

#: create-column
Add-Column «name» «xml»
#: create-view
Add-View «view» «fields» «query» «settings»«first»
#: column
# «label»
$json = @'
«content»
'@
Invoke-Step ('format the column ' + «column») {
    Set-PnPField -List $List -Identity «column» -Values @{ CustomFormatter = $json }
}
#: condition
# «label»
Invoke-Step ('set when the form shows ' + «column») {
    Set-PnPField -List $List -Identity «column» -Values @{ ClientValidationFormula = «content» }
}
#: layout
# The layout goes first, or SharePoint's own card takes the formatter's place.
Invoke-Step ('set the layout of ' + «view») { Set-PnPView -List $List -Identity «view» -Values @{ ViewType2 = «type» } }
#: view
# «label»
$json = @'
«content»
'@
Invoke-Step ('format the view ' + «view») { Set-PnPView -List $List -Identity «view» -Values @{ CustomFormatter = $json } }
#: form-start
# The layout is cut apart as text. ConvertFrom-Json would rewrite strings that look like dates.
function Set-FormPart([string] $Part, [string] $Json) {
    $type = Get-PnPContentType -List $List -Identity $ContentType
    $layout = [string] (Get-PnPProperty -ClientObject $type -Property ClientFormCustomFormatter)
    $depth, $start, $members = 0, 0, @()
    foreach ($token in [regex]::Matches($layout, '"(?>[^"\\]+|\\.)*"|[][{},]')) {
        if ($token.Value -in '}', ']') { $depth-- }
        if (($depth -eq 1 -and $token.Value -eq ',') -or $depth -eq 0) {
            if ($start) { $members += $layout.Substring($start, $token.Index - $start) }
            $start = $token.Index + 1
        }
        if ($token.Value -in '{', '[') { $depth++ }
    }
    $others = @($members | Where-Object { $_.Trim() -and -not $_.TrimStart().StartsWith("`"$Part`"") })
    $type.ClientFormCustomFormatter = '{' + (($others + "`"$Part`":$Json") -join ',') + '}'
    $type.Update($false)
    Invoke-PnPQuery
}
#: form
# «label». The form's other parts stay as they are.
$json = @'
«content»
'@
Invoke-Step 'set the form''s «part»' { Set-FormPart «part» $json }
#: rows
# «note»
$titles = [System.Collections.ArrayList] @(if ($AddRows -and $canRead) {
    Get-PnPListItem -List $List -Fields 'Title' -PageSize 2000 | ForEach-Object { [string] $_.FieldValues['Title'] }
})

function Add-Row([string] $Title, [hashtable] $Values, [string[]] $People) {
    if (-not $AddRows) { return }
    if ($titles.Contains($Title)) { $titles.Remove($Title); return }
    if ($Person) { $People | Where-Object { $_ } | ForEach-Object { $Values[$_] = $Person } }
    Invoke-Step "add the row $Title" { Add-PnPListItem -List $List -Values $Values }
}

#: row
Add-Row «title» «values» «people»
