format: 1
unit: days
read: {time: stopped, rows: breakdowns}
