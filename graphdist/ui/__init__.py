"""What the pages share: the frame, the fields and pickers, and the player's mount."""

from importlib import import_module

# Streamlit imports pandas late, in one visitor's thread, while plotly in another may use it half imported.
import_module("pandas")
