format: 1
title: Air-conditioning failures, aircraft 8045 (our identification)
unit: days
source: >-
  Proschan's (1963) hours divided by 24, as listed by Diab and El-Atfy.
note: >-
  That paper introduces the list as Darwin's plant heights, and does not name the aircraft.
  The identification is ours, from the values.
