"""What the pages share: the frame, the fields and pickers, and the player's mount."""
