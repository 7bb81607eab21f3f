format: 1
title: Air-conditioning failures, aircraft 7913
unit: hours
source: >-
  Proschan (1963), as listed by Mahmoud, Hassan and Gadallah (2018).
