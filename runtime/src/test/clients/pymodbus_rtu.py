"""Two units on a serial line: an energy meter as 1, and eight relays as 2. It prints the relays when they change."""
import asyncio
import struct
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusSerialServer
from pymodbus.transaction import ModbusRtuFramer

registers = [0] * 80
for address, value in {0: 230.4, 6: 1.25, 12: -1840.0, 70: 49.98, 72: 1234.5}.items():
    registers[address : address + 2] = struct.unpack(">HH", struct.pack(">f", value))
meter = ModbusSlaveContext(ir=ModbusSequentialDataBlock(0, registers), zero_mode=True)
relays = ModbusSlaveContext(co=ModbusSequentialDataBlock(0, [0] * 8), zero_mode=True)


async def serve():
    units = ModbusServerContext({1: meter, 2: relays}, single=False)
    server = ModbusSerialServer(units, ModbusRtuFramer, port=sys.argv[1], baudrate=9600, ignore_missing_slaves=True)
    await server.start()
    shown = None
    while True:
        now = "".join(str(int(coil)) for coil in relays.getValues(1, 0, 8))
        if now != shown:
            print(shown := now, flush=True)
        await asyncio.sleep(0.005)


asyncio.run(serve())
