"""Works out each sheet as a plain value: its frame, its layout items and its labels."""
