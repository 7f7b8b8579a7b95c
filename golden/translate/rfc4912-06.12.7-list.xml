<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Scores">

  <namedType name="Score" type="asnx:INTEGER"/>

  <namedType name="Plain">
    <type>
      <list>
        <item name="score" type="Score"/>
      </list>
    </type>
  </namedType>

  <namedType name="Renamed">
    <type>
      <list>
        <item name="Points" identifier="score" type="asnx:INTEGER"/>
      </list>
    </type>
  </namedType>

  <namedType name="Sized">
    <type>
      <list minSize="2" maxSize="5">
        <item name="score" type="asnx:REAL"/>
      </list>
    </type>
  </namedType>

  <namedType name="Fixed">
    <type>
      <constrained>
        <type>
          <list>
            <item name="score" type="asnx:REAL"/>
          </list>
        </type>
        <size>
          <literalValue>3</literalValue>
        </size>
      </constrained>
    </type>
  </namedType>

</asnx:module>
