# Two enter together.
vars
  idle größe
rules
  idle >= 2 -> idle' = idle - 2, größe' = größe + 1;
  größe >= 1 -> größe' = größe - 1, idle' = idle + 2;
init
  idle = 3, größe = 0
target
  größe >= 2, idle in [0, 1]
  idle = 0
invariants
  idle = 1, größe = 2
