"""Lessons turn an algorithm's steps into plain JSON for the player. They use pyvis and plotly, never Streamlit."""
