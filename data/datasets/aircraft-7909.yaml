format: 1
title: Air-conditioning failures, aircraft 7909
unit: days
source: >-
  Keating, Glaser and Ketchum (1990), as listed by Diab and El-Atfy. The times are Proschan's
  (1963) hours divided by 24.
