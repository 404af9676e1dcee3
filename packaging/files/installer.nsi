; The per-user installer. windows.py defines VERSION, SOURCE, TARGET, ICON, PICTURE and LICENCE.
; It has 32 bits, so that it can tell a 32-bit Windows why the app will not run there.
Target x86-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
SetCompressorDictSize 64

!include MUI2.nsh
!include FileFunc.nsh
!include LogicLib.nsh
!include WinVer.nsh
!include x64.nsh

; Windows 10 version 1809, the oldest that Qt 6 runs on.
!define OLDEST_BUILD 17763
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\AntDesigner"
!define FILE_TYPE "Software\Classes\AntDesigner.Design"

Name AntDesigner
OutFile "${TARGET}"
; There is no choice of folder, so the folders that an upgrade clears can only be ours.
InstallDir "$LOCALAPPDATA\Programs\AntDesigner"
BrandingText "AntDesigner ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName AntDesigner
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey FileDescription "AntDesigner setup"
VIAddVersionKey LegalCopyright "The AntDesigner project, MIT licence"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_LICENSEPAGE_BUTTON "Install"
!define MUI_LICENSEPAGE_TEXT_BOTTOM "AntDesigner uses Qt under the LGPL. Every notice is installed in the licences folder."
!define MUI_WELCOMEFINISHPAGE_BITMAP "${PICTURE}"
!define MUI_FINISHPAGE_TITLE "AntDesigner is installed"
!define MUI_FINISHPAGE_TEXT "You will find it in the Start menu. A double click on a saved design opens it too."
!define MUI_FINISHPAGE_RUN "$INSTDIR\AntDesigner.exe"
!define MUI_FINISHPAGE_RUN_TEXT "&Open AntDesigner now"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes AntDesigner. Your designs and your settings stay where they are."
!insertmacro MUI_PAGE_LICENSE "${LICENCE}"
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Refuse REASON
  MessageBox MB_OK|MB_ICONSTOP "${REASON}$\n$\nNothing was installed." /SD IDOK
  Abort
!macroend

Function .onInit
  ${IfNot} ${RunningX64}
    !insertmacro Refuse "AntDesigner needs a 64-bit Windows, and this one is 32-bit."
  ${EndIf}
  ${IfNot} ${AtLeastBuild} ${OLDEST_BUILD}
    !insertmacro Refuse "AntDesigner needs Windows 11, or Windows 10 with its October 2018 update or a later one. This Windows is older."
  ${EndIf}
FunctionEnd

; A program that is running cannot be opened for writing.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "AntDesigner is running. Save your work and close it, then press Retry." /SD IDCANCEL IDCANCEL`
      Abort "Nothing was changed."
    ${EndIf}
  ${Loop}
!macroend

; Only our own files, by name: a design saved beside them stays.
!macro RemoveProgram
  !insertmacro WaitUntilClosed "$INSTDIR\AntDesigner.exe"
  !insertmacro WaitUntilClosed "$INSTDIR\antdesigner-cli.exe"
  Delete "$INSTDIR\AntDesigner.exe"
  Delete "$INSTDIR\antdesigner-cli.exe"
  RMDir /r "$INSTDIR\_internal"
  RMDir /r "$INSTDIR\licences"
!macroend

Section Install PROGRAM_SECTION
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${SOURCE}\*"
  WriteUninstaller "$INSTDIR\Uninstall.exe"
  CreateShortcut "$SMPROGRAMS\AntDesigner.lnk" "$INSTDIR\AntDesigner.exe"

  WriteRegStr HKCU "Software\Classes\.antdesign" "" "AntDesigner.Design"
  WriteRegStr HKCU "${FILE_TYPE}" "" "AntDesigner design"
  WriteRegStr HKCU "${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\AntDesigner.exe,0"
  WriteRegStr HKCU "${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\AntDesigner.exe" "%1"'
  ${RefreshShellIcons}

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName AntDesigner
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\AntDesigner.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The AntDesigner project"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  SectionGetSize ${PROGRAM_SECTION} $0
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\Uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\AntDesigner.lnk"

  ReadRegStr $0 HKCU "Software\Classes\.antdesign" ""
  StrCmp $0 "AntDesigner.Design" 0 +2
  DeleteRegKey HKCU "Software\Classes\.antdesign"
  DeleteRegKey HKCU "${FILE_TYPE}"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  ${RefreshShellIcons}
SectionEnd
