format: 1
title: Electrical insulation, 11 specimens
unit: hours
source: >-
  Lawless (1982), as listed by Mahmoud and Mansour (2019).
note: >-
  No second copy was available.
