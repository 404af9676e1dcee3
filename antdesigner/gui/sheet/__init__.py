"""The build sheet on paper: its layout, its PDF and its preview."""
