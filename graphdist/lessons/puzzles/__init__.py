"""The challenges: each draws an instance from a seed, reads an attempt from the settings, and has it judged."""
