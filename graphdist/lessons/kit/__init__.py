"""What every lesson is made from: panels, marks, roles, typeset text, and the script that records them."""
