"""What lessons are written with: fields, panels, marks, text, the script, and the pictures that several draw."""
