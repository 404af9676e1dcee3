"""Whatever is wound: frames, ferrite rods and tuning coils."""
