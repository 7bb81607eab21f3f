format: 1
title: Liver cancer, 51 patients (reconstructed)
unit: days
source: >-
  Mahmoud, Attia and Taib (2005), as listed by Mahmoud and Mansour (2019).
note: >-
  Reconstructed. The 39 deaths are scrambled in our copy of the text; an AI model reconstructed this
  list to fit the legible fragments. It was checked against that paper's example
  value, so its agreement with that value is not independent evidence. The censored times are
  legible.
