# Runs a command, and passes on what it writes so many milliseconds late.
# With "synchronized", half of each piece comes at once and the rest late, as one frame of synchronized output.
use strict;
use warnings;
use Time::HiRes qw(time);

my ($delay_ms, $way, @command) = @ARGV;
my $child = open(my $output, "-|", @command) or die "cannot start @command: $!";
my @due;

sub hold {
    my ($bytes) = @_;
    if ($way eq "synchronized") {
        my $first = "\e[?2026h" . substr($bytes, 0, length($bytes) / 2, "");
        push @due, [0, $first];
        $bytes .= "\e[?2026l";
    }
    push @due, [time + $delay_ms / 1000, $bytes];
}

for (my $is_open = 1; $is_open || @due;) {
    syswrite(STDOUT, shift(@due)->[1]) while @due && $due[0][0] <= time;
    last if !$is_open && !@due;
    vec(my $readable = "", fileno($output), 1) = $is_open;
    my $timeout = @due ? $due[0][0] - time : undef;
    next if select($readable, undef, undef, defined $timeout && $timeout < 0 ? 0 : $timeout) <= 0;
    $is_open = sysread($output, my $bytes, 65536) ? 1 : 0;
    hold($bytes) if $is_open;
}
close($output);
exit($? >> 8);
