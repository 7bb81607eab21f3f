format: 1
title: Leukaemia, 40 patients
unit: days
source: >-
  Abouammoh, Abdulghani and Qamber (1994), as listed by Kayid, Diab and Alzughaibi (2010).
note: >-
  That list has 15999 between 1578 and 1603; it is 1599 here, as the lists in years confirm.
