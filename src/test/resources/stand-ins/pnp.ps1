# The PnP cmdlets that the scripts use, with their real parameters, talking to the stand-in SharePoint.
function Send-Request($Path, $Body, $Headers = @{}) {
    $request = @{ Uri = $(if ($Path -match '^http') { $Path } else { "$global:Site/_api/web/lists$Path" }); Headers = $Headers + @{ Authorization = 'Bearer x' }; NoProxy = $true }
    if ($null -ne $Body) { $request += @{ Method = 'Post'; Body = [Text.Encoding]::UTF8.GetBytes((ConvertTo-Json $Body -Depth 9)) } }
    Invoke-RestMethod @request
}
function Get-All($Path) {
    $page = Send-Request $Path
    $page.value
    if ($page.'odata.nextLink') { Get-All $page.'odata.nextLink' }
}
function Get-Path($List, $Collection, $Name) {
    "/getByTitle('$([uri]::EscapeDataString($List))')/$Collection" + $(if ($Name) { "('$([uri]::EscapeDataString($Name))')" })
}
function Merge-Entity($Path, $Values) { Send-Request $Path $Values @{ 'X-HTTP-Method' = 'MERGE' } }

function Connect-PnPOnline { [CmdletBinding()] param($Url, [switch] $Interactive, $ClientId)
    if (-not $ClientId) { throw 'Please specify a valid client id for an Entra ID App Registration.' }
    $global:Site = $Url
}
function Get-PnPList { Get-All '' }
function New-PnPList { [CmdletBinding()] param([string] $Title, [ValidateSet('GenericList', 'DocumentLibrary')] $Template)
    Send-Request '' @{ Title = $Title; Template = $Template }
}
function Get-PnPField { [CmdletBinding()] param($List) Get-All (Get-Path $List fields) }
function Add-PnPFieldFromXml { [CmdletBinding()] param($List, [string] $FieldXml)
    Send-Request (Get-Path $List fields/createfieldasxml) @{ parameters = @{ SchemaXml = $FieldXml } }
}
function Set-PnPField { [CmdletBinding()] param($List, $Identity, [hashtable] $Values) Merge-Entity (Get-Path $List fields $Identity) $Values }
function Get-PnPView { [CmdletBinding()] param($List, $Includes)
    Get-All (Get-Path $List views) | ForEach-Object { $_ | Add-Member ViewFields $_.Fields -PassThru }
}
function Add-PnPView { [CmdletBinding()] param($List, [string] $Title, [string[]] $Fields, [string] $Query, [uint32] $RowLimit, [switch] $Paged, [switch] $SetAsDefault)
    Send-Request (Get-Path $List views/add) @{ parameters = @{ Title = $Title; ViewFields = @{ results = $Fields }; Query = $Query; SetAsDefaultView = [bool] $SetAsDefault } }
}
function Set-PnPView { [CmdletBinding()] param($List, $Identity, [hashtable] $Values = @{}, [string[]] $Fields)
    Merge-Entity (Get-Path $List views $Identity) ($Values + $(if ($Fields) { @{ Fields = $Fields } } else { @{} }))
}
function Get-PnPContentType { [CmdletBinding()] param($List, $Identity)
    $path = Get-Path $List contenttypes $Identity
    Send-Request $path | Add-Member Path $path -PassThru | Add-Member ScriptMethod Update { $global:Pending = $this } -PassThru
}
function Get-PnPProperty { [CmdletBinding()] param($ClientObject, $Property) $ClientObject.$Property }
function Invoke-PnPQuery { Merge-Entity $global:Pending.Path @{ ClientFormCustomFormatter = $global:Pending.ClientFormCustomFormatter } }
function Get-PnPListItem { [CmdletBinding()] param($List, $Fields, $PageSize)
    Get-All (Get-Path $List items) | ForEach-Object { @{ FieldValues = @{ Title = $_.Title } } }
}
function Add-PnPListItem { [CmdletBinding()] param($List, [hashtable] $Values) Send-Request (Get-Path $List items) $Values }
