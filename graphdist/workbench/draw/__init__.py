"""What the Draw page's editor shows, and how its edits become settings."""
