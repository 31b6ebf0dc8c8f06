"""The keys of our files, and what each kind of file becomes."""
