"""All that is done only to build and check the Windows app on Linux."""
