<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Alarms">

  <namedType name="Cause">
    <type>
      <enumerated>
        <enumeration name="smoke"/>
        <enumeration name="heat"/>
      </enumerated>
    </type>
  </namedType>

  <namedValue name="siren" type="asnx:INTEGER" literalValue="7"/>

  <namedType name="Negative">
    <type>
      <constrained type="asnx:BOOLEAN">
        <literalValue>true</literalValue>
        <exception type="asnx:INTEGER" literalValue="-1"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Defined">
    <type>
      <constrained type="asnx:BOOLEAN">
        <literalValue>true</literalValue>
        <exception type="asnx:INTEGER" value="siren"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Typed">
    <type>
      <constrained type="asnx:BOOLEAN">
        <literalValue>true</literalValue>
        <exception type="Cause" literalValue="heat"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="NamedNumber">
    <type>
      <constrained type="asnx:BOOLEAN">
        <literalValue>true</literalValue>
        <exception literalValue="8">
          <type>
            <namedNumberList>
              <namedNumber name="loud" number="9"/>
            </namedNumberList>
          </type>
        </exception>
      </constrained>
    </type>
  </namedType>

  <namedType name="Structured">
    <type>
      <constrained type="asnx:BOOLEAN">
        <literalValue>true</literalValue>
        <exception>
          <type>
            <sequence>
              <element name="zone" type="asnx:INTEGER"/>
            </sequence>
          </type>
          <literalValue>
            <zone>2</zone>
          </literalValue>
        </exception>
      </constrained>
    </type>
  </namedType>

</asnx:module>
