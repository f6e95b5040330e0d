"""The standards about an incident's record: its kind, its fire report and its WFIGS listing."""
