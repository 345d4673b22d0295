; The Windows installer, for NSIS 3.08 or later. packaging/windows_package.py gives VERSION, BUNDLE, ART and OUTPUT.
; docs/install.md has its switches and exit statuses.

; Wine runs only 64-bit programs here. NSIS for Windows comes with the 32-bit parts alone, which install the same files.
!if /FileExists "${NSISDIR}\Stubs\lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Target x86-unicode
!endif
SetCompressor /SOLID lzma
RequestExecutionLevel user  ; a school's staff may have no administrator's password
ManifestDPIAware true
AllowSkipFiles off

!include FileFunc.nsh
!include MUI2.nsh
!include nsDialogs.nsh
!include WinVer.nsh
!include x64.nsh

!define WINDOW "$INSTDIR\dealerpad-window.exe"
!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\DealerPad"
!define INNO_LISTING "${LISTING}_is1"  ; release 1's installer was for Inno Setup
!define SUFFIX "Software\Classes\.dealerpad"
!define KIND "DealerPad.Records"
!define OLDEST_BUILD 17763  ; Windows 10, version 1809: the oldest that Qt runs on
!define WINDOWS_11 22000    ; the first that runs x64 programs on an Arm processor
!define NOT_WRITTEN 2
!define TOO_OLD 3
!define NOT_ADMINISTRATOR 4
!define IN_USE 5

Name DealerPad
OutFile "${OUTPUT}"
BrandingText "DealerPad ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName DealerPad
VIAddVersionKey FileDescription "DealerPad Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "See NOTICES.txt"

Var ForEveryone
Var OnDesktop
Var GivenFolder
Var EveryoneButton
Var DesktopBox

!define MUI_ICON "${ART}\icon.ico"
!define MUI_UNICON "${ART}\icon.ico"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${ART}\welcome.bmp"
!define MUI_WELCOMEPAGE_TITLE "Install DealerPad ${VERSION}"
!define MUI_WELCOMEPAGE_TEXT "A trainer and payout calculator for casino dealers. It needs no internet.$\n$\n\
  If DealerPad is already here, this replaces it, and keeps your trainees' records, tables and disputes.$\n$\n\
  It uses Qt, under the GNU Lesser General Public License. NOTICES.txt, in its folder, gives your rights."
!insertmacro MUI_PAGE_WELCOME
Page custom AskChoices KeepChoices
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "DealerPad is installed"
!define MUI_FINISHPAGE_TEXT "It is in the Start menu, as DealerPad.$\n$\nFor a first lesson, pick a game and press Train."
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!define MUI_FINISHPAGE_RUN_TEXT "&Open DealerPad"
!define MUI_PAGE_CUSTOMFUNCTION_SHOW ShowFinish
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes the program. Your trainees' records, tables and disputes stay on \
  this computer, and are there again if you install DealerPad later."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Refuse status words
  MessageBox MB_ICONSTOP "${words}" /SD IDOK
  SetErrorLevel ${status}
  Quit
!macroend

!macro _Given _unused name yes no
  ${GetParameters} $R0
  ClearErrors
  ${GetOptions} $R0 "${name}" $R1
  IfErrors `${no}` `${yes}`
!macroend
!define Given `"" Given`

!macro _Administrator _unused _also yes no
  UserInfo::GetAccountType
  Pop $R0
  StrCmp $R0 Admin `${yes}` `${no}`
!macroend
!define IsAdministrator `"" Administrator ""`

; Windows lets nobody write to a running program. Half of one replaced would not start again.
!macro WaitUntilClosed program
  ${DoWhile} ${FileExists} "${program}"
    ClearErrors
    FileOpen $0 "${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "DealerPad is open, for you or for someone else who \
      is signed in. Close it, then press Retry." /SD IDCANCEL IDCANCEL`
      SetErrorLevel ${IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend

; Only our own files, by name: the folder may be one that a user chose, with their work in it.
!macro RemoveProgram
  !insertmacro WaitUntilClosed "${WINDOW}"
  !insertmacro WaitUntilClosed "$INSTDIR\dealerpad.exe"
  ${If} ${FileExists} "${WINDOW}"
  ${OrIf} ${FileExists} "$INSTDIR\_internal\dealerpad\*.*"
    RMDir /r "$INSTDIR\_internal"
    RMDir /r "$INSTDIR\licenses"
    Delete "$INSTDIR\NOTICES.txt"
    Delete "$INSTDIR\dealerpad.exe"
    Delete "${WINDOW}"
  ${EndIf}
!macroend

!macro InstalledIn root folder
  ReadRegStr ${folder} ${root} "${LISTING}" InstallLocation
  ${If} ${folder} == ""
    ReadRegStr ${folder} ${root} "${INNO_LISTING}" InstallLocation
  ${EndIf}
!macroend

Function .onInit
  ${If} ${Given} /SILENT
  ${OrIf} ${Given} /VERYSILENT
    SetSilent silent
  ${EndIf}
  StrCpy $0 ${OLDEST_BUILD}
  ${If} ${IsNativeARM64}
    StrCpy $0 ${WINDOWS_11}
  ${EndIf}
  ${IfNot} ${AtLeastBuild} $0
  ${OrIfNot} ${RunningX64}
    !insertmacro Refuse ${TOO_OLD} "DealerPad needs Windows 11, or 64-bit Windows 10 from version 1809 on. \
      It cannot run on this computer, so nothing was installed."
  ${EndIf}
  SetRegView 64
  StrCpy $GivenFolder $INSTDIR
  ${If} ${Given} /DIR=
    StrCpy $GivenFolder $R1
  ${EndIf}
  StrCpy $OnDesktop ${BST_CHECKED}
  ${If} ${Given} /NoDesktop
    StrCpy $OnDesktop ${BST_UNCHECKED}
  ${EndIf}
  Call ChooseUsers
FunctionEnd

; With no switch, an upgrade is for those whom the last install was for.
Function ChooseUsers
  !insertmacro InstalledIn HKCU $0
  !insertmacro InstalledIn HKLM $1
  StrCpy $ForEveryone ${BST_UNCHECKED}
  ${If} ${Given} /AllUsers
    StrCpy $ForEveryone ${BST_CHECKED}
  ${ElseIfNot} ${Given} /CurrentUser
  ${AndIf} $0 == ""
  ${AndIf} $1 != ""
    StrCpy $ForEveryone ${BST_CHECKED}
  ${EndIf}
  ${If} $ForEveryone == ${BST_CHECKED}
  ${AndIfNot} ${IsAdministrator}
    !insertmacro Refuse ${NOT_ADMINISTRATOR} "Only an administrator can install or upgrade DealerPad for everyone \
      on this computer. Right-click the installer, and choose Run as administrator."
  ${EndIf}
FunctionEnd

Function AskChoices
  !insertmacro MUI_HEADER_TEXT "Who will use DealerPad here?" "Each Windows account keeps its own records. Class can merge them."
  nsDialogs::Create 1018
  Pop $0
  ${NSD_CreateRadioButton} 0 4u 100% 12u "Only &me. This needs no administrator."
  Pop $1
  ${NSD_CreateRadioButton} 0 22u 100% 12u "&Everyone who signs in to this computer"
  Pop $EveryoneButton
  ${IfNot} ${IsAdministrator}
    EnableWindow $EveryoneButton 0
    ${NSD_CreateLabel} 12u 35u 90% 18u "For this, press Cancel, right-click the installer, and choose Run as administrator."
    Pop $0
  ${EndIf}
  ${If} $ForEveryone == ${BST_CHECKED}
    StrCpy $1 $EveryoneButton
  ${EndIf}
  ${NSD_Check} $1
  ${NSD_CreateCheckbox} 0 66u 100% 12u "Put DealerPad on the &desktop"
  Pop $DesktopBox
  ${NSD_SetState} $DesktopBox $OnDesktop
  nsDialogs::Show
FunctionEnd

Function KeepChoices
  ${NSD_GetState} $EveryoneButton $ForEveryone
  ${NSD_GetState} $DesktopBox $OnDesktop
FunctionEnd

; Opened from here it would run as the administrator, and keep the records in that account.
Function ShowFinish
  ${If} $ForEveryone == ${BST_CHECKED}
    ${NSD_Uncheck} $mui.FinishPage.Run
    ShowWindow $mui.FinishPage.Run ${SW_HIDE}
  ${EndIf}
FunctionEnd

Function ChooseFolder
  ${If} $ForEveryone == ${BST_CHECKED}
    SetShellVarContext all
    StrCpy $INSTDIR "$PROGRAMFILES64\DealerPad"
  ${Else}
    StrCpy $INSTDIR "$LOCALAPPDATA\Programs\DealerPad"
  ${EndIf}
  !insertmacro InstalledIn SHCTX $0
  ${If} $GivenFolder != ""
    StrCpy $INSTDIR $GivenFolder
  ${ElseIf} $0 != ""
    StrCpy $INSTDIR $0
  ${EndIf}
FunctionEnd

Section Program PROGRAM
  Call ChooseFolder
  !insertmacro RemoveProgram
  ReadRegStr $0 SHCTX "${INNO_LISTING}" InstallLocation
  ${If} $0 == "$INSTDIR\"
    Delete "$INSTDIR\unins000.*"
    DeleteRegKey SHCTX "${INNO_LISTING}"
  ${EndIf}
  ClearErrors
  SetOutPath "$INSTDIR"
  File /r "${BUNDLE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  ${If} ${Errors}
    !insertmacro Refuse ${NOT_WRITTEN} "DealerPad could not be written to $INSTDIR. Is the disk full, or the folder \
      read-only?"
  ${EndIf}

  CreateShortcut "$SMPROGRAMS\DealerPad.lnk" "${WINDOW}"
  ${If} $OnDesktop == ${BST_CHECKED}
    CreateShortcut "$DESKTOP\DealerPad.lnk" "${WINDOW}"
  ${EndIf}

  WriteRegStr SHCTX "${SUFFIX}" "" "${KIND}"
  WriteRegStr SHCTX "Software\Classes\${KIND}" "" "DealerPad records"
  WriteRegStr SHCTX "Software\Classes\${KIND}\DefaultIcon" "" "${WINDOW},0"
  WriteRegStr SHCTX "Software\Classes\${KIND}\shell\open\command" "" '"${WINDOW}" "%1"'
  ${RefreshShellIcons}

  WriteRegStr SHCTX "${LISTING}" DisplayName DealerPad
  WriteRegStr SHCTX "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr SHCTX "${LISTING}" DisplayIcon "${WINDOW}"
  WriteRegStr SHCTX "${LISTING}" InstallLocation "$INSTDIR"
  WriteRegStr SHCTX "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr SHCTX "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD SHCTX "${LISTING}" NoModify 1
  WriteRegDWORD SHCTX "${LISTING}" NoRepair 1
  SectionGetSize ${PROGRAM} $0
  WriteRegDWORD SHCTX "${LISTING}" EstimatedSize $0
SectionEnd

Function un.onInit
  SetRegView 64
  ReadRegStr $0 HKLM "${LISTING}" InstallLocation
  ${If} $0 == $INSTDIR
    ${IfNot} ${IsAdministrator}
      !insertmacro Refuse ${NOT_ADMINISTRATOR} "DealerPad is installed for everyone, so only an administrator can \
        remove it. Right-click $INSTDIR\uninstall.exe, and choose Run as administrator."
    ${EndIf}
    SetShellVarContext all
  ${EndIf}
FunctionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  ; If DealerPad has since been installed in another folder, the shortcuts and the listing are that copy's.
  ReadRegStr $0 SHCTX "${LISTING}" InstallLocation
  ${If} $0 == $INSTDIR
    Delete "$SMPROGRAMS\DealerPad.lnk"
    Delete "$DESKTOP\DealerPad.lnk"
    DeleteRegKey SHCTX "${SUFFIX}"
    DeleteRegKey SHCTX "Software\Classes\${KIND}"
    DeleteRegKey SHCTX "${LISTING}"
    ${RefreshShellIcons}
  ${EndIf}
SectionEnd
