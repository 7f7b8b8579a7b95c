<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="XerParameterized">

  <namedType name="Maybe">
    <type>
      <expanded name="Or">
        <module name="XerParameterized"/>
        <type>
          <choice>
            <element name="value">
              <type explicit="true">
                <expanded type="asnx:INTEGER">
                  <module name="XerParameterized"/>
                </expanded>
              </type>
            </element>
            <element name="none" type="asnx:NULL"/>
          </choice>
        </type>
      </expanded>
    </type>
  </namedType>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <useUnion/>
        <target type="Or"/>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
