"""What the pages try out with the library: noisy words, sweeps, satellites, open questions."""
