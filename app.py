from graphdist.ui.frame import frame

with frame("Home"):
    pass
