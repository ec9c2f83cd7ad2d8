# To change a setting, set it in a script of your own and source this one. The
# algorithm and the test are those of histories; an empty test is the strict one.
foreach {setting value} {folder opensees-results solver BandGeneral algorithm Newton test {}} {
    if {![info exists $setting]} {set $setting $value}
}

# The tags of the series that loads use. Those of the ground motions are 1 to 3.
set proportional 4
set constant 5

# The microseconds spent turning the recorders' files into tables.
set tabulating 0

# main takes each analysis's name, and the procedures that lead to its end.
proc main {analyses} {
    if {$::tcl_platform(platform) eq "unix"} {encoding system utf-8}
    foreach {name lineage} $analyses {
        foreach table {outputs modes peaks} {file delete [file join $::folder ./$name $table.csv]}
    }
    set done none
    foreach {name lineage} $analyses {
        if {[catch {perform $name $lineage $done} message]} {
            puts stderr "analysis $name: $message"
            exit 1
        }
        set done $lineage
    }
    wipe
}

proc perform {name lineage done} {
    set before [lrange $lineage 0 end-1]
    if {$before ne $done} {
        build
        set ::held [lrepeat [llength $::outputs] 0.0]
        set ::place ""
        foreach analysis $before {$analysis}
    }
    set ::place [file join $::folder ./$name]
    file mkdir $::place
    [lindex $lineage end]
}

# Solving

proc prepare {kind handler solver rule algorithm test} {
    wipeAnalysis
    constraints $handler
    numberer RCM
    system {*}$solver
    iterate [set ::usual [list $algorithm $test]]
    integrator {*}$rule
    analysis $kind
    set ::extra [dict create]
}

proc iterate {method} {
    lassign $method algorithm test
    test {*}$test [expr {$algorithm eq "Newton" ? 25 : 200}]
    algorithm {*}$algorithm
}

proc byTime {size} {analyze 1 $size}

proc byLoad {size} {byRule [list LoadControl $size]}

proc byDisplacement {node dof size} {byRule [list DisplacementControl $node $dof $size]}

proc byRule {rule} {
    if {$rule ne $::rule} {integrator {*}[set ::rule $rule]}
    analyze 1
}

# rescue takes a step that has failed: by other algorithms, then in halves. It
# counts the rows that this adds to the recorders' files.
proc rescue {step move size {halvings 0}} {
    foreach algorithm {Newton KrylovNewton NewtonLineSearch {ModifiedNewton -initial}} {
        iterate [list $algorithm $::strictTest]
        set failed [{*}$move $size]
        iterate $::usual
        if {!$failed} return
    }
    if {$halvings == 10} {error "OpenSees found no equilibrium in step $step"}
    dict incr ::extra $step
    foreach half {first second} {rescue $step $move [expr {$size / 2.0}] [expr {$halvings + 1}]}
}

# static takes legs, each a number of steps and their size.
proc static {move legs} {
    prepare Static $::handler $::solver [set ::rule {LoadControl 0}] Newton $::strictTest
    startRecorders {}
    record
    set factors 0.0
    set step 0
    foreach {count size} $legs {
        for {set i 0} {$i < $count} {incr i} {
            incr step
            if {[{*}$move $size]} {rescue $step $move $size}
            lappend factors [getTime %.17g]
        }
    }
    tabulate step 1 $factors
    set ::held [loadedBy [getTime %.17g]]
    loadConst -time 0
}

proc accelerate {dof value nodes} {
    foreach node $nodes {setNodeAccel $node $dof $value -commit}
}

proc damp {factor elements} {
    foreach element $elements {setElementRayleighDampingFactors $element 0 0 $factor 0}
}

proc dampCommitted {factor elements} {
    foreach element $elements {setElementRayleighDampingFactors $element 0 0 0 $factor}
}

proc history {steps dt gamma beta shaken} {
    prepare Transient $::handler $::solver [list Newmark $gamma $beta] $::algorithm [expr {$::test eq "" ? $::strictTest : $::test}]
    startRecorders $shaken
    record
    for {set step 1} {$step <= $steps} {incr step} {
        if {[analyze 1 $dt]} {rescue $step byTime $dt}
    }
    set ::shares [lrepeat [llength $::outputs] 0.0]
    tabulate time $dt [lrepeat $step 0.0]
}

# modal writes modes.csv. It returns each mode's squared frequency, its modal
# mass, and its excitation by freedom.
proc modal {count} {
    # With SparseSYM, eigen returns no numbers.
    prepare Transient Transformation [string map {SparseSYM ProfileSPD} $::solver] {Newmark 0.5 0.25} Newton $::strictTest
    set squares [eigen $::eigenSolver $count]
    if {[llength $squares] != $count} {error "OpenSees did not find $count modes"}
    set directions [lrange {1 2 3} 0 $::dimension-1]
    set table [newTable modes [lrange {mode period mass_ux mass_uy mass_uz} 0 $::dimension+1]]
    set modes {}
    foreach square $squares {
        set mode [expr {[llength $modes] + 1}]
        set modalMass 0.0
        set movable [set excitation [lrepeat 7 0.0]]
        foreach {node dof mass} $::masses {
            set shape [nodeEigenvector $node $mode $dof]
            set modalMass [expr {$modalMass + $mass * $shape**2}]
            lset excitation $dof [expr {[lindex $excitation $dof] + $mass * $shape}]
            lset movable $dof [expr {[lindex $movable $dof] + $mass}]
        }
        set row [list $mode [expr {2 * acos(-1) / sqrt($square)}]]
        foreach dof $directions {
            set whole [lindex $movable $dof]
            lappend row [expr {$whole > 0 ? [lindex $excitation $dof]**2 / $modalMass / $whole : 0}]
        }
        puts $table [join $row ,]
        lappend modes [list $square $modalMass $excitation]
    }
    keepTable $table modes
    return $modes
}

# spectrum applies each mode's inertia forces in turn, and combines the responses by CQC.
proc spectrum {direction h ordinates} {
    set modes [modal [llength $ordinates]]
    set cases {}
    foreach mode $modes ordinate $ordinates {
        lassign $mode square modalMass excitation
        set scale [expr {$ordinate * [lindex $excitation $direction] / $modalMass}]
        set loads ""
        foreach {node dof mass} $::masses {
            set force [lrepeat [expr {3 * $::dimension - 3}] 0]
            lset force $dof-1 [expr {$scale * $mass * [nodeEigenvector $node [expr {[llength $cases] + 1}] $dof]}]
            append loads "load $node $force\n"
        }
        lappend cases $loads
    }
    prepare Static $::handler $::solver {LoadControl 0} Linear $::strictTest
    timeSeries Constant $::constant
    startRecorders {} disp
    foreach loads $cases {
        pattern Plain 1 $::constant $loads
        if {[analyze 1]} {error "OpenSees could not apply a mode's forces"}
        remove loadPattern 1
    }
    set files [openRecords]
    set responses {}
    foreach mode $modes {
        lappend responses [expr {sqrt([lindex $mode 0])}] [nextRow $files $::held [expr {-[lindex $mode 0]}]]
    }
    closeRecords $files
    set table [newTable peaks {output value}]
    set column 0
    foreach name $::names {
        set sum 0.0
        foreach {w1 first} $responses {
            foreach {w2 second} $responses {
                set r [expr {$w1 / $w2}]
                set rho [expr {abs($r - 1) < 1e-9 ? 1 : 8*$h*$h * (1 + $r) * $r**1.5 / ((1 - $r*$r)**2 + 4*$h*$h * $r * (1 + $r)**2)}]
                set sum [expr {$sum + $rho * [lindex $first $column] * [lindex $second $column]}]
            }
        }
        puts $table "$name,[expr {sqrt(max($sum, 0))}]"
        incr column
    }
    keepTable $table peaks
}

# Results

proc recordFile {i} {file join $::folder recorder$i.bin}

# startRecorders adds the ground's acceleration in the shaken directions. An
# analysis that is only repeated has no place, and records nothing.
proc startRecorders {shaken {acceleration accel}} {
    if {$::place eq ""} return
    set i -1
    foreach recorder $::recorders {
        lassign $recorder width response dof tags
        set options [list -binary [recordFile [incr i]]]
        if {$dof == 0} {
            recorder Element {*}$options -ele {*}$tags {*}$response
            continue
        }
        if {$response eq "accel"} {
            if {$dof in $shaken} {lappend options -timeSeries $dof}
            set response $acceleration
        }
        recorder Node {*}$options -node {*}$tags -dof $dof $response
    }
}

proc openRecords {} {
    remove recorders
    set files {}
    foreach recorder $::recorders {lappend files [open [recordFile [llength $files]] rb]}
    return $files
}

proc closeRecords {files} {
    set i -1
    foreach file $files {
        close $file
        file delete [recordFile [incr i]]
    }
}

# nextRow adds a row of the recorders, their accelerations scaled, to the outputs'
# offsets. A row is its numbers and a newline.
proc nextRow {files offsets {scale 1}} {
    set rows {}
    foreach file $files recorder $::recorders {
        lassign $recorder width response
        if {![binary scan [read $file [expr {8 * $width + 1}]] d$width row]} {error "a recorder's file ends early"}
        if {$scale != 1 && $response eq "accel"} {
            for {set i 0} {$i < $width} {incr i} {lset row $i [expr {$scale * [lindex $row $i]}]}
        }
        lappend rows $row
    }
    set values {}
    foreach terms $::outputs sum $offsets {
        foreach {recorder at factor} $terms {set sum [expr {$sum + $factor * [lindex $rows $recorder $at]}]}
        lappend values $sum
    }
    return $values
}

# loadedBy gives what the held loads, and a multiple of the present one, add to each output.
proc loadedBy {factor} {
    set offsets {}
    foreach held $::held share $::shares {lappend offsets [expr {$held + $factor * $share}]}
    return $offsets
}

# A table takes its name only when it is whole.
proc newTable {name columns} {
    set table [open [file join $::place $name.part] w]
    fconfigure $table -encoding utf-8 -translation lf
    puts $table [join $columns ,]
    return $table
}

proc keepTable {table name} {
    close $table
    file rename -force [file join $::place $name.part] [file join $::place $name.csv]
}

# tabulate writes outputs.csv, with a row for each load factor.
proc tabulate {key interval factors} {
    if {$::place eq ""} return
    set files [openRecords]
    set began [clock microseconds]
    set table [newTable outputs [linsert $::names 0 $key]]
    set step 0
    foreach factor $factors {
        set offsets [loadedBy $factor]
        if {[dict exists $::extra $step]} {
            for {set i [dict get $::extra $step]} {$i > 0} {incr i -1} {nextRow $files $offsets}
        }
        set row [format %.10g [expr {$step * $interval}]]
        foreach value [nextRow $files $offsets] {append row , [format %.10g $value]}
        puts $table $row
        incr step
    }
    closeRecords $files
    keepTable $table outputs
    incr ::tabulating [expr {[clock microseconds] - $began}]
}

# The model
