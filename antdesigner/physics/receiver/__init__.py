"""The set: its tuned circuits and its detector.

A signal passes through these in order:

- `circuits` lists each circuit's parts. `network` joins them to the `lead` and the `traps`, and solves their
  `equations` for the source that the diode sees.
- `front_end` tunes that network, by `capacitors` or, for an ideal tap, by `ideal_tap`.
- `loudest` and `clear` choose the taps and the gap, each by a `search`.
- `detector` is the diode, and `phones` is what it drives. `reception` joins them all, from the emf to the audio.

`dial` and `main_peak` say which frequencies can be tuned, and `response` how sharply. `harvest` gives the most DC power
that the diode could draw.

Arrays have one value for each *case*: one antenna at one frequency, in one field. A search puts axes of its own before
that one. An emf is rms, and a voltage on the diode is a peak.
"""
