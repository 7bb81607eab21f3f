format: 1
title: Times between 25 customers
unit: not stated
source: >-
  Grubbs (1971), as listed by Diab and El-Atfy.
note: >-
  4.73 stands out of order in that list and may be 4.37. No second copy was available, so it is
  kept.
