format: 1
title: Air-conditioning failures, aircraft 8045
unit: days
source: >-
  Proschan's (1963) hours divided by 24, as listed by Diab and El-Atfy.
note: >-
  That paper introduces the list as Darwin's plant heights.
