#!/usr/bin/env bash
# Runs COMMAND beside a one-node Slurm of its own, on the loopback address, with all state in a temporary folder.
# The exit code is the command's, or 3 if Slurm did not start.
set -euo pipefail

fail() {
  echo "with-slurm.sh: $1" >&2
  exit 3
}

# within SECONDS COMMAND... waits for the command to succeed.
within() {
  local end=$((SECONDS + $1))
  until "${@:2}"; do
    ((SECONDS < end)) || return 1
    sleep 0.1
  done
}

node_is_idle() {
  [[ $(timeout 2 sinfo -h -o %T 2>/dev/null) == idle ]]
}

queue_is_empty() {
  [[ -z $(timeout 2 squeue -h 2>/dev/null) ]]
}

has_ended() {
  ! kill -0 "$1" 2>/dev/null
}

address_of_this_host() {
  /usr/bin/python3 -c 'import socket; print(socket.gethostbyname(socket.gethostname()))' 2>/dev/null
}

two_free_ports() {
  /usr/bin/python3 -c '
import socket, sys
servers = [socket.create_server((sys.argv[1], 0)) for _ in range(2)]
print(*(server.getsockname()[1] for server in servers))' "$address"
}

write_configuration() {
  local controller_port node_port
  read -r controller_port node_port < <(two_free_ports)
  mkdir "$state/controller" "$state/node"
  cat >"$SLURM_CONF" <<CONF
ClusterName=inventory
SlurmctldHost=$(hostname -s)($address)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthType=auth/munge
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
KillWait=2
NodeName=node NodeHostname=$(hostname -s) NodeAddr=$address CPUs=4 RealMemory=4096
PartitionName=main Nodes=node Default=YES State=UP
CONF
}

# Each daemon has a session of its own, so that it outlives Ctrl-C until the jobs are cancelled.
# It ends if this script is killed. The list has the last one first, as they are to be stopped.
start_daemon() {
  setsid setpriv --pdeathsig TERM "$@" </dev/null >"$state/$1.log" 2>&1 &
  daemons=("$!" "${daemons[@]}")
}

start_munge() {
  mungekey --create --keyfile="$state/munge.key"

  # munged wants a socket that all users can reach; --force lets it have one in this private folder.
  start_daemon munged --foreground --force --origin="$address" --socket="$state/munge.socket" \
    --key-file="$state/munge.key" --pid-file="$state/munged.pid" --seed-file="$state/munged.seed"
  within 10 test -S "$state/munge.socket" || fail "munged did not start."
}

start_slurm() {
  start_daemon slurmctld -D
  start_daemon slurmd -D -N node
  within 30 node_is_idle || fail "Slurm did not start."
  ready=yes
}

stop() {
  set +e
  trap '' INT TERM HUP
  if [[ $ready ]]; then
    timeout 5 scancel --partition=main
    within 10 queue_is_empty
  else
    tail -n 20 "$state"/*.log >&2
  fi

  for pid in "${daemons[@]}"; do
    kill "$pid" 2>/dev/null
    within 5 has_ended "$pid" || kill -KILL "$pid"
  done
  rm -rf "$state"
}

if (($# == 0)); then
  echo "usage: with-slurm.sh COMMAND [ARGUMENT...]" >&2
  exit 2
fi

PATH=$PATH:/usr/sbin
for program in munged mungekey slurmctld slurmd sbatch; do
  command -v "$program" >/dev/null || fail "$program is not installed. Run scripts/install-tools.sh."
done

# Slurm listens either everywhere or at the address of the host's name.
# Where that is not loopback, take another name in a namespace.
address=$(address_of_this_host) || true
if [[ $address != 127.* ]]; then
  if [[ $(hostname) == localhost ]] || ! unshare --uts true; then
    fail "the name $(hostname) is not that of a loopback address, and only root can take another."
  fi
  exec unshare --uts bash -c 'hostname localhost && exec bash "$@"' bash "$0" "$@"
fi

unset "${!SLURM_@}" "${!SBATCH_@}" "${!SCANCEL_@}" "${!SQUEUE_@}" "${!SINFO_@}"
state=$(mktemp -d /tmp/slurm.XXXXXX) # Not under TMPDIR: a socket's path must be short.
export SLURM_CONF=$state/slurm.conf
daemons=()
ready=
trap stop EXIT
trap 'exit 130' INT TERM HUP

write_configuration
start_munge
start_slurm
"$@"
