# PyInstaller's recipe for all three systems. freeze.py runs it.
# A folder rather than one self-extracting file, and no UPX: antivirus programs flag both.
# ruff: noqa: F821
import sys

sys.path.insert(0, SPECPATH)
from freeze import ASSETS, BUNDLE_INFO, ROOT, UNUSED_MODULES, is_needed

PAGES = ROOT / "antdesigner" / "gui" / "pages"

analysis = Analysis(
    [str(ROOT / "packaging" / "entry.py")],
    pathex=[str(ROOT)],
    datas=[
        (str(ROOT / "resources"), "antdesigner/resources"),
        (str(ROOT / "docs"), "antdesigner/resources/manual"),
    ],
    # The pages are imported by name.
    hiddenimports=[".".join(each.relative_to(ROOT).with_suffix("").parts) for each in PAGES.rglob("[!_]*.py")],
    excludes=UNUSED_MODULES,
    # On Windows itself this does nothing.
    runtime_hooks=[str(ROOT / "packaging" / "wine" / "workarounds.py")] if sys.platform == "win32" else [],
)
binaries, datas = ([entry for entry in each if is_needed(*entry[:2])] for each in (analysis.binaries, analysis.datas))
modules = PYZ(analysis.pure)


def program(name, **options):
    return EXE(modules, analysis.scripts, exclude_binaries=True, name=name, upx=False, **options)


if sys.platform == "win32":
    # A Windows program either has a console or has none, so there is one of each.
    stamped = {"icon": str(ASSETS / "icon.ico"), "version": str(ASSETS / "version.txt")}
    programs = [program("AntDesigner", console=False, **stamped), program("antdesigner-cli", console=True, **stamped)]
else:
    programs = [program("antdesigner", console=sys.platform != "darwin")]

folder = COLLECT(*programs, binaries, datas, name="antdesigner", upx=False)
if sys.platform == "darwin":
    BUNDLE(folder, name="AntDesigner.app", icon=str(ASSETS / "icon.icns"), info_plist=BUNDLE_INFO)
