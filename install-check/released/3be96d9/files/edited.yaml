# The shop.
mode: 0o644
hosts:
  - a # first
  - b # last
  - "C:\\new \"x\""

db:
  # Seconds.
  wait: 1.5
  pool:
    size: 20 # at most
  #
log:
  level: info
# The end.
