; The Windows installer, for Inno Setup 6. "packaging/build.py installer" passes the version.

[Setup]
AppId=DealerPad
AppName=DealerPad
AppVersion={#Version}
DefaultDirName={autopf}\DealerPad
DisableProgramGroupPage=yes
InfoBeforeFile=..\dist\dealerpad\NOTICES.txt
OutputDir=..\dist
OutputBaseFilename=dealerpad-{#Version}-setup
SetupIconFile=..\build\icon.ico
UninstallDisplayIcon={app}\dealerpad-window.exe
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
; A school's staff may have no administrator's password.
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
WizardStyle=modern

[Tasks]
Name: desktopicon; Description: "Put DealerPad on the desktop"

[InstallDelete]
; An upgrade leaves no older library behind. Records and tables are in the data folder, which is never touched.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "..\dist\dealerpad\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\DealerPad"; Filename: "{app}\dealerpad-window.exe"
Name: "{autodesktop}\DealerPad"; Filename: "{app}\dealerpad-window.exe"; Tasks: desktopicon

[Run]
Filename: "{app}\dealerpad-window.exe"; Description: "Open DealerPad"; Flags: postinstall nowait skipifsilent
