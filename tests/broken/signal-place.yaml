# line 4: lpcalc reversal FILE
format: 1
first_route: {name: R1, kind: train, sections: [{section: A, detection: axle_counter}]}
opposing_signal: {name: Se, in_front: X, behind: Y}
second_route: R2
events: [{occupied: A}]
