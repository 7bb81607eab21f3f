format: 1
title: Leukaemia, 43 patients
unit: days
source: >-
  Kotz and Johnson (1983), which Mahmoud, Hassan and Gadallah (2018) cite without listing the
  values. They are those of table 11.6 of Hollander, Wolfe and Chicken, Nonparametric Statistical
  Methods.
