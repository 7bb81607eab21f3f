format: 1
title: Pumps
source: Made up
unit: days
note: It uses the reader's options.
read: {start: Fitted, end: 2, event: State, failed: broke, censored: [fine], count: Units, by: Site,
       until: 2020-03-22, decimal: ",", date_order: dmy, encoding: utf-8}
