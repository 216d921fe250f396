#!/usr/bin/env bash
# Run a command with a one-node Slurm up, on loopback and in a folder of its own. Needs root.
set -euo pipefail

if [ "$(id -u)" != 0 ]; then
  echo "The cluster test starts Slurm, which needs root." >&2
  exit 1
fi
if ! command -v slurmctld slurmd munged sbatch | [ "$(wc -l)" = 4 ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq slurmctld slurmd slurm-client munge >/dev/null
fi

state=$(mktemp -d)
chmod 755 "$state"
mkdir "$state/control" "$state/node"
export SLURM_CONF=$state/slurm.conf
daemons=()

# Snakemake's plugin drops every SLURM_ variable, so each command sets this one for itself.
mkdir "$state/bin"
for name in sacct sacctmgr sbatch scancel scontrol sinfo squeue srun sshare; do
  printf '#!/bin/sh\nSLURM_CONF=%s exec %s "$@"\n' "$SLURM_CONF" "$(command -v $name)" >"$state/bin/$name"
  chmod +x "$state/bin/$name"
done
export PATH=$state/bin:$PATH

stop() {
  scancel --me --quiet 2>/dev/null || true
  kill "${daemons[@]}" 2>/dev/null || true
  wait 2>/dev/null || true
  rm -rf "$state"
}
trap stop EXIT

host=$(hostname -s)
cat >"$SLURM_CONF" <<CONF
ClusterName=allache
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/control
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
SlurmctldLogFile=$state/slurmctld.log
SlurmdLogFile=$state/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
ReturnToService=2
KillWait=2
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=16000
PartitionName=main Nodes=ALL Default=YES MaxTime=INFINITE State=UP
CONF

(umask 077 && head -c 128 /dev/urandom >"$state/munge.key")
munged --foreground --force --key-file="$state/munge.key" --socket="$state/munge.socket" \
  --pid-file="$state/munged.pid" --seed-file="$state/munge.seed" 2>"$state/munged.log" &
daemons+=($!)
for _ in $(seq 50); do [ -S "$state/munge.socket" ] && break || sleep 0.1; done
slurmctld -D >/dev/null 2>&1 &
daemons+=($!)
slurmd -D >/dev/null 2>&1 &
daemons+=($!)

for _ in $(seq 60); do
  if [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; then
    ALLACHE_TEST_SLURM=1 "$@"
    exit
  fi
  sleep 0.5
done
echo "Slurm did not start." >&2
tail -n 20 "$state"/*.log >&2
exit 1
