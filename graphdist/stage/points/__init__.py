"""What the lessons on points share: the spaces that points are drawn in, and the pictures of a range tree."""
