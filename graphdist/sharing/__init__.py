"""The ways in which a lesson travels: links, saved files and exported pages."""
