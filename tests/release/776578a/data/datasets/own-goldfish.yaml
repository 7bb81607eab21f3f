format: 1
title: Goldfish exposed to methyl mercury
unit: weeks
source: >-
  Kochar (1985), as listed by Kayid, Diab and Alzughaibi (2010).
