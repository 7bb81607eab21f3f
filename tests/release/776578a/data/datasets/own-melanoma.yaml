format: 1
title: Melanoma, 81 patients
unit: weeks
source: >-
  Susarla and Van Ryzin (1978), as listed by Diab and El-Atfy and by Mahmoud and Mansour (2019).
