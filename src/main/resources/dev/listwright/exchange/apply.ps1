#: start
# Applies list formatting with PnP PowerShell, in place of what is there.
#   ./apply.ps1 -SiteUrl https://contoso.sharepoint.com/sites/team -ClientId <your Entra app>
param(
    [Parameter(Mandatory)] [string] $SiteUrl,
«parameters»
    [string] $ClientId
)
$ErrorActionPreference = 'Stop'

$signIn = if ($ClientId) { @{ ClientId = $ClientId } } else { @{} }
Connect-PnPOnline -Url $SiteUrl -Interactive @signIn
#: list
    [string] $List = «title»,
#: ask-list
    [Parameter(Mandatory)] [string] $List,
#: ask-column
    [Parameter(Mandatory, HelpMessage = 'The internal name')] [string] $Column,
#: view-parameter
    [string] $«view» = «title»,
#: form-parameter
    [string] $ContentType = 'Item',
#: column
# «label»
$json = @'
«content»
'@
Set-PnPField -List $List -Identity «column» -Values @{ CustomFormatter = $json }
#: condition
# «label»
Set-PnPField -List $List -Identity «column» -Values @{ ClientValidationFormula = «content» }
#: view
# «label»
$json = @'
«content»
'@
Set-PnPView -List $List -Identity $«view» -Values @{ CustomFormatter = $json } | Out-Null
#: form
# «label». The form's other parts stay as they are.
$json = @'
«content»
'@
$type = Get-PnPContentType -List $List -Identity $ContentType
$layout = Get-PnPProperty -ClientObject $type -Property ClientFormCustomFormatter
$form = if ($layout) { ConvertFrom-Json $layout } else { [pscustomobject] @{} }
$form | Add-Member -Force -NotePropertyName «part» -NotePropertyValue (ConvertFrom-Json $json)
$type.ClientFormCustomFormatter = [string] (ConvertTo-Json $form -Depth 100 -Compress)
$type.Update($false)
Invoke-PnPQuery
