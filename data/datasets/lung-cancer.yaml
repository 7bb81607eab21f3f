format: 1
title: Lung cancer, 86 patients
unit: months
source: >-
  Peña (2002), as listed by Diab and El-Atfy.
note: >-
  8.62 stands out of order in every list, and is kept.
