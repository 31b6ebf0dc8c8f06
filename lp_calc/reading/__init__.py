"""From files as people type and save them to the model. Each kind of fault is mended once."""
