format: 1
title: Lots inspected once
read: {time: age, count: size, event: bad, rows: lots}
